/** What two addresses of one page have in common. For comparing only, never for showing. */
export function urlKey(url: string): string {
  const parsed = URL.parse(url);
  if (!parsed?.protocol.startsWith('http')) return url;
  const kept = [...parsed.searchParams].filter(([name]) => !name.startsWith('utm_')).sort();
  const query = new URLSearchParams(kept).toString();
  return `https://${parsed.host.replace(/^(www|m)\./, '')}${parsed.pathname.replace(/\/$/, '')}${query && `?${query}`}`;
}
