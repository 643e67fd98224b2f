// Serves a build's handler: `server.js <build>`, or `server.js <build> front`.
import { createServer } from 'node:http';
import { withCacheFront } from '@routecache/provider-memory/node';

const [build, front] = process.argv.slice(2);
process.env.ASTRO_NODE_AUTOSTART = 'disabled';
const { handler } = await import(`./dist/${build}/server/entry.mjs`);

createServer(front ? withCacheFront(handler) : handler).listen(process.env.PORT, process.env.HOST);
