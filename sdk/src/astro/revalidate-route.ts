import options from 'virtual:routecache/revalidate';
import type { APIRoute } from 'astro';
import { handleRevalidate } from '../revalidate/handler.ts';

export const ALL: APIRoute = ({ request, cache }) => handleRevalidate(request, cache, options);
