// What targets start their backends with.

export { PATIENT_STORE } from './backend.ts';
export { CDN_GAPS } from './cdn/gaps.ts';
export { type CdnModel, type CdnSetup, callCdnModel, cdnBackend, startCdnModel } from './cdn/model.ts';
export {
  type ApiReply,
  type ApiRequest,
  type CdnProfile,
  type Directives,
  type EdgeRequest,
  type OriginResponse,
  type Purge,
  standardStaleWindows,
  tagList,
} from './cdn/profile.ts';
export { findOnPath, isDebian, type Unpacked, unpackDebian } from './debian.ts';
export { type HttpServer, serveHttp, serveReply } from './http-server.ts';
export { Link, type LinkFault, type ProxiedLink, startLink } from './link.ts';
export { importPeer, resolvePeer } from './peers.ts';
export {
  type Command,
  freePort,
  LOOPBACK,
  type RunningProcess,
  runProcess,
  serveProcess,
  startProcess,
} from './process.ts';
export { startBridge } from './redis/bridge.ts';
export { type RedisCluster, startRedisCluster } from './redis/cluster.ts';
export { splitCommands } from './redis/commands.ts';
export { passTimeInRedis } from './redis/expiry.ts';
export { type RedisTcpLink, startRedisLink } from './redis/link.ts';
export { connectToRedis, type RestRedis, startRestRedis } from './redis/rest.ts';
export { type RedisServer, startRedisServer } from './redis/server.ts';
export { startTcpLink } from './tcp-link.ts';
export { bundleWorker, startWorkerd, type Workerd, type WorkerOptions, workerdRuntime } from './workerd.ts';
