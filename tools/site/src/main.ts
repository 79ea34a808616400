import { byId } from './dom.ts';
import { createExplorer } from './explorer/explorer.ts';
import { createReference } from './reference/reference.ts';
import { parseRoute } from './route.ts';

const views = { explore: createExplorer(), reference: createReference() };

function navigate(): void {
  const route = parseRoute(location.hash);
  for (const view of Object.keys(views)) {
    byId(view).hidden = view !== route.view;
    byId(`to-${view}`).ariaCurrent = view === route.view ? 'page' : null;
  }
  views[route.view](route);
}

addEventListener('hashchange', navigate);
navigate();
