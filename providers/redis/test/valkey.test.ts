// The set-ups in which Valkey's own code has a part. The kit runs them on Redis.
import { testConformance } from '@routecache/conformance/vitest';
import targets from '../dist/conformance/index.js';
import { certificates } from '../dist/conformance/setups.js';
import { overUnixSocket } from '../dist/conformance/transports.js';

testConformance({
  ...targets[0],
  name: 'valkey',
  only: ['setups'],
  setups: (sandbox) => certificates(sandbox, 'valkey'),
  scenarios: { 'a Unix socket works': overUnixSocket('valkey') },
});
