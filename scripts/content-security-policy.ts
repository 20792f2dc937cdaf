import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

const hashOf = (script: string): string => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

/** Any site may embed a scene, so nothing limits who frames the page. Cytoscape and the editor write their own styles. */
const policy = (hashes: readonly string[]): string =>
  [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval' ${hashes.join(' ')}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** Puts the policy into the built page itself, since a static host sends no such header. */
export const contentSecurityPolicy = (): Plugin => ({
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler(html) {
      // A browser hashes a script after it has evened out the line ends.
      const inline = Array.from(html.matchAll(/<script>(.*?)<\/script>/gs), ([, script]) =>
        script.replaceAll('\r', ''),
      );
      const tag = `<meta http-equiv="Content-Security-Policy" content="${policy(inline.map(hashOf))}" />`;
      return html.replace(/<meta charset.*?>/, (charset) => `${charset}\n    ${tag}`);
    },
  },
});
