import { crypto } from './lazy.js';

export function sha256(data: string | Buffer): string {
  return crypto().createHash('sha256').update(data).digest('hex');
}
