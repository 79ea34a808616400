// The state of the site is in the fragment: #explore/Gamma?alpha=2 or #reference/stats.mean?q=average.

export interface Route {
  view: 'explore' | 'reference';
  name: string;
  query: URLSearchParams;
}

/** Reads any fragment. What it does not recognise leads to the explorer. */
export function parseRoute(fragment: string): Route {
  const [, view, name = '', query] = /^#?([^/?]*)(?:\/([^?]*))?\??(.*)$/s.exec(fragment) ?? [];
  // Unlike decodeURIComponent, URLSearchParams takes a stray percent sign.
  const decoded = new URLSearchParams(`name=${name.replaceAll('&', '%26')}`).get('name') ?? '';
  return { view: view === 'reference' ? view : 'explore', name: decoded, query: new URLSearchParams(query) };
}

export function linkTo(view: Route['view'], name: string, query: Record<string, string> = {}): string {
  const search = String(new URLSearchParams(query));
  return `#${view}${name && `/${encodeURIComponent(name)}`}${search && `?${search}`}`;
}

let pending: number | undefined;

/** Puts a link in the address bar once it stops changing. Browsers refuse to rewrite it as often as a slider moves. */
export function remember(link: string): void {
  const from = location.hash;
  clearTimeout(pending);
  pending = window.setTimeout(() => location.hash === from && history.replaceState(null, '', link), 150);
}
