import { testConformance } from '@routecache/conformance/vitest';
import factory from './targets/key-value.js';

// The sample in the guide for provider authors.
testConformance(factory, { only: ['tags', 'paths', 'purges'] });
