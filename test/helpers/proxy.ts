import { request as forward } from 'node:http';
import { withServer } from './loopback.js';

/** A forward proxy for loopback servers. It marks what it forwards with `via`, and notes but refuses tunnels. */
export async function withProxy() {
  const tunnels: string[] = [];
  const proxy = await withServer((request, response) => {
    if (new URL(request.url).hostname !== '127.0.0.1') return response.writeHead(502).end();
    const headers = { ...request.headers, via: 'proxy' };
    const onward = forward(request.url, { method: request.method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  proxy.server.on('connect', (request, socket) => {
    tunnels.push(request.url);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  return { ...proxy, tunnels };
}
