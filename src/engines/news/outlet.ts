/** What stands for the outlet where an engine names none. A hit without an outlet would not count as news. */
export const hostOf = (address: string): string | undefined => URL.parse(address)?.hostname.replace(/^www\./, '');
