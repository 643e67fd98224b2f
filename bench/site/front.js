import { createServer } from 'node:http';
import { withCacheFront } from '@routecache/provider-memory/node';

process.env.ASTRO_NODE_AUTOSTART = 'disabled';
const { handler } = await import('./dist/ours/server/entry.mjs');

createServer(withCacheFront(handler)).listen(process.env.PORT, process.env.HOST);
