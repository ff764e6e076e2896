// One request and its answer, bounded in time and in size.
import http from 'node:http';
import https from 'node:https';

export interface Exchange {
  url: URL;
  headers: Record<string, string>;
  /** With one the method is POST. */
  body?: Buffer;
  strictTls: boolean;
  onProgress(received: number, total: number | undefined): void;
}

export interface Answer {
  status: number;
  headers: http.IncomingHttpHeaders;
  body: Buffer;
}

const MAX_BYTES = 256 * 2 ** 20;
/** The whole exchange may take this many times as long as a silence in it. */
const PATIENCE = 20;

const silenceSeconds = (): number => Math.max(0, Number(process.env.CJTS_HTTP_TIMEOUT)) || 30;

export function exchange({ url, headers, body, strictTls, onProgress }: Exchange): Promise<Answer> {
  const seconds = silenceSeconds();
  return new Promise<Answer>((resolve, reject) => {
    const request = (url.protocol === 'https:' ? https : http).request(url, {
      method: body ? 'POST' : 'GET',
      headers,
      agent: false,
      rejectUnauthorized: strictTls,
      timeout: seconds * 1000,
    });
    const abandon = (reason: string): void => {
      reject(new Error(reason));
      request.destroy();
    };
    const deadline = setTimeout(abandon, PATIENCE * seconds * 1000, `it took more than ${PATIENCE * seconds} s`);
    request.on('close', () => clearTimeout(deadline));
    request.on('timeout', () => abandon(`there was no answer for ${seconds} s`));
    request.on('error', reject);
    request.on('response', (response) => {
      const chunks: Buffer[] = [];
      let received = 0;
      response.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        onProgress((received += chunk.length), Number(response.headers['content-length']) || undefined);
        if (received > MAX_BYTES) abandon(`the answer is larger than ${MAX_BYTES / 2 ** 20} MB`);
      });
      response.on('error', () => reject(new Error('the connection broke off')));
      response.on('end', () =>
        resolve({ status: response.statusCode!, headers: response.headers, body: Buffer.concat(chunks) }),
      );
    });
    request.end(body);
  });
}
