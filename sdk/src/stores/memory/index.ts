// What the memory provider shares with the SDK.
export { type Linked, Recency } from '../../util/recency.ts';
export { MemoryStore } from './store.ts';
