// The most that Node can do: the page's bytes, and nothing else.
import { createServer } from 'node:http';

const body = Buffer.from(await (await fetch(process.argv[2])).arrayBuffer());
const headers = { 'content-type': 'text/html', 'content-length': body.length };

createServer((_request, response) => response.writeHead(200, headers).end(body)).listen(
  process.env.PORT,
  process.env.HOST,
);
