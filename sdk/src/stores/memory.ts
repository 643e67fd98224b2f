// What the memory provider shares with the SDK.

export { MemoryStore } from '../engine/memory-store.ts';
export { type Linked, Recency } from '../util/recency.ts';
