/** What runs workerd on this machine. Later releases need Node 22. */
export const MINIFLARE = 'miniflare@4.20260426.0';
