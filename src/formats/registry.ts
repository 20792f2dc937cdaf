import { InputError } from '../graph/errors';
import type { FormatModule } from './format';

export interface FormatRecord {
  readonly name: string;
  readonly title: string;
  /** Without the dot. Files are saved with the first. */
  readonly extensions: readonly string[];
  /** Other names for it, besides its extensions. */
  readonly aliases: readonly string[];
  readonly writable: boolean;
  /** Parsers load on first use, so that this list costs the page nothing. Null for our own document. */
  readonly load: (() => Promise<FormatModule>) | null;
}

function format(
  name: string,
  title: string,
  extensions: string,
  aliases: string,
  access: 'read' | 'read-write',
  load: FormatRecord['load'],
): FormatRecord {
  const words = (text: string): string[] => text.split(' ').filter(Boolean);
  const writable = access === 'read-write';
  return { name, title, extensions: words(extensions), aliases: words(aliases), writable, load };
}

// prettier-ignore
export const FORMATS: readonly FormatRecord[] = [
  format('edges', 'Edge list', 'edges edgelist el txt', 'edge', 'read-write', () => import('./cells/edges')),
  format('csv', 'CSV or TSV', 'csv tsv', '', 'read-write', () => import('./cells/csv')),
  format('matrix', 'Adjacency matrix', 'mat', '', 'read-write', () => import('./cells/matrix')),
  format('adjacency', 'Adjacency list', 'adjlist lst adj', 'list', 'read', () => import('./cells/adjacency')),
  format('gml', 'GML', 'gml', '', 'read-write', () => import('./languages/gml')),
  format('graphml', 'GraphML', 'graphml xml', '', 'read-write', () => import('./languages/graphml')),
  format('dot', 'DOT', 'dot gv', 'graphviz', 'read-write', () => import('./languages/dot')),
  format('dimacs', 'DIMACS', 'col clq dimacs gr', '', 'read', () => import('./lines/dimacs')),
  format('pajek', 'Pajek', 'net paj', '', 'read', () => import('./lines/pajek')),
  format('graph6', 'graph6', 'g6', '', 'read-write', () => import('./nauty/nauty').then((file) => file.GRAPH6)),
  format('sparse6', 'sparse6', 's6', '', 'read-write', () => import('./nauty/nauty').then((file) => file.SPARSE6)),
  format('json', 'Cytoscape or NetworkX JSON', 'json cyjs', 'cytoscape networkx nodelink', 'read', () => import('./languages/json')),
  format('code', 'Python, Sage or Mathematica', 'py sage wl', 'python mathematica', 'read', () => import('./languages/code')),
  format('mtx', 'Matrix Market', 'mtx', '', 'read', () => import('./lines/matrix-market')),
  format('metis', 'METIS', 'metis', '', 'read', () => import('./lines/metis')),
  format('tgf', 'Trivial Graph Format', 'tgf', '', 'read', () => import('./lines/tgf')),
  format('gexf', 'GEXF', 'gexf', 'gephi', 'read', () => import('./languages/gexf')),
  format('sif', 'SIF', 'sif', '', 'read', () => import('./lines/sif')),
  format('xlsx', 'Excel sheet', 'xlsx', 'excel', 'read', () => import('./cells/sheet')),
  format('markdown', 'Markdown table', 'md', '', 'read', () => import('./cells/sheet')),
  format('mermaid', 'Mermaid', 'mmd', '', 'read', () => import('./languages/mermaid')),
  format('sets', 'Sets V and E', '', 'textbook', 'read', () => import('./languages/sets')),
  format('sparse', 'Printed sparse matrix', '', '', 'read', () => import('./lines/sparse-print')),
  format('konect', 'KONECT', '', '', 'read', () => import('./lines/konect')),
  format('lgl', 'LGL', 'lgl', '', 'read', () => import('./lines/lgl')),
  format('stp', 'SteinLib', 'stp', '', 'read', () => import('./lines/steinlib')),
  format('map', 'MovingAI grid map', 'map', 'movingai', 'read', () => import('./maps/grid-map')),
  format('osm', 'OpenStreetMap', 'osm', 'overpass', 'read', () => import('./maps/osm')),
  format('geojson', 'GeoJSON lines', 'geojson geojsonl', '', 'read', () => import('./maps/geojson')),
  format('sightline', 'Sightline document', 'sightline.json sightline', 'document', 'read-write', null),
];

const bare = (name: string): string => name.toLowerCase().replace(/[\s._-]/g, '');

/** By name, title, alias or extension, in any letter case. */
export function findFormat(name: string): FormatRecord {
  const found = FORMATS.find((known) =>
    [known.name, known.title, ...known.aliases, ...known.extensions].map(bare).includes(bare(name)),
  );
  if (found) return found;
  const names = FORMATS.map((known) => known.name).join(', ');
  throw new InputError(`Unknown format ${JSON.stringify(name)}; choose from ${names}.`);
}
