// A setup file that adds a tester of the user's.
/* global expect */
import { byOwner } from './support.js';

expect.addEqualityTesters([byOwner('FromSetup')]);
