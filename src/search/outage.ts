import type { EngineReport } from './types.js';

/** What to put into onefold.yaml when the web engines fail. */
interface OutageSetting {
  kind: 'proxy' | 'key';
  /** One line. */
  yaml: string;
}

const PROXY: OutageSetting = { kind: 'proxy', yaml: 'proxy: socks5h://127.0.0.1:1080' };
/** Its free plan has 1,000 searches a month. */
const KEY: OutageSetting = { kind: 'key', yaml: 'engines: { tavily: { apiKey: "YOUR-KEY" } }' };

type Failed = Pick<EngineReport, 'reason' | 'unreachable'>;

/** An engine that refuses has been reached, so the network works and another engine helps. Else none would. */
export function outageSetting(reports: readonly Failed[]): OutageSetting {
  const isCutOff = ({ reason, unreachable }: Failed) =>
    unreachable || reason === 'deadline' || reason === 'connection_reset' || reason === 'rest_after_failures';
  return reports.length > 0 && reports.every(isCutOff) ? PROXY : KEY;
}
