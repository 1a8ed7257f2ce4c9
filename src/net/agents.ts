import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import { HttpsProxyAgent } from 'hpagent';
import { HttpProxyAgent } from 'http-proxy-agent';

export interface Agents {
  http: HttpAgent;
  https: HttpsAgent;
}

/** The timeout closes idle sockets, and tunnels that the proxy never opens. */
const POOL = { keepAlive: true, timeout: 30_000, maxFreeSockets: 32 };

/** With a proxy both schemes go through it, so no request has a way around. */
export function createAgents(proxy: string | undefined): Agents {
  if (!proxy) return { http: new HttpAgent(POOL), https: new HttpsAgent(POOL) };
  return { http: new HttpProxyAgent(proxy, POOL), https: new HttpsProxyAgent({ ...POOL, proxy }) };
}
