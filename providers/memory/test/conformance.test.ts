import { testConformance } from '@routecache/conformance/vitest';
import targets from '@routecache/provider-memory/conformance';

testConformance(targets);
testConformance(targets, { host: 'astro' });
