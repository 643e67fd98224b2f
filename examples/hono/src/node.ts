import { serve } from '@hono/node-server';
import memoryCache from '@routecache/provider-memory/runtime';
import memorySession from '@routecache/provider-memory/session';
import { createShop } from './app.ts';

const { HOST = '127.0.0.1', PORT = '3000' } = process.env;

serve({ fetch: createShop(memoryCache(), memorySession()), hostname: HOST, port: Number(PORT) });
