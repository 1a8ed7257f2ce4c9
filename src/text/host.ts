/** A host as people write one, such as `*.Docs.example` or `https://docs.example/`, in the form that URLs give it. */
export function hostName(text: string): string | undefined {
  const bare = text.trim().replace(/^(https?:\/\/)?(\*?\.)?/i, '');
  const url = /^[^\s/?#@*]+\/?$/.test(bare) ? URL.parse(`http://${bare}`) : null;
  return url?.hostname.replace(/\.$/, '') || undefined;
}

/** Whether `host`, which is given without `www.`, is the site of that name or one of its subdomains. */
export const isOnSite = (host: string, name: string): boolean =>
  `www.${host}` === name || `.${host}`.endsWith(`.${name}`);
