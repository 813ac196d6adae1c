// A setup file that loads the library before any test does.
import 'spl-ts';
