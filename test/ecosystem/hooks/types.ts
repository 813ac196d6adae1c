// Only compiled: what `spl-ts/testing` exports has to fit each tool's hooks.
import { expect as jest } from '@jest/globals';
import { equalityTester, snapshotSerializer } from 'spl-ts/testing';
import { expect as vitest3 } from 'vitest3';
import { expect as vitest4 } from 'vitest4';

jest.addEqualityTesters([equalityTester]);
jest.addSnapshotSerializer(snapshotSerializer);
vitest3.addEqualityTesters([equalityTester]);
vitest3.addSnapshotSerializer(snapshotSerializer);
vitest4.addEqualityTesters([equalityTester]);
vitest4.addSnapshotSerializer(snapshotSerializer);
