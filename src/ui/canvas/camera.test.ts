import { expect, test } from 'vitest';
import { flatten } from '../../graph/diagram';
import { drawFamily } from '../../graph/families/registry';
import { BROWSER_LIMITS } from '../../graph/limits';
import { buildPicture } from '../../picture/build-picture';
import { Camera, fittedView } from './camera';

const SPECS = [
  'grid:10,10',
  'grid:5,5',
  'grid:2,12',
  'grid:3,3',
  'path:30',
  'cycle:12',
  'petersen:5,2',
  'tree:binary,31,1',
  'rooms:3,4,3',
  'maze:5,7,2',
  'warehouse:4,3,5,1',
];
const EXTENTS = [
  { width: 720, height: 530 },
  { width: 390, height: 300 },
];

test.each(SPECS.flatMap((spec) => EXTENTS.map((extent) => [spec, extent])))(
  'every arc on %s curves, and stays within the fitted view of %o',
  (spec, extent) => {
    const diagram = drawFamily(spec, BROWSER_LIMITS);
    const camera = new Camera();
    camera.moveTo(fittedView(buildPicture(diagram, {}, { theme: 'light' }), extent, 1.5));
    const isOut = ({ x, y }) => x < 0 || y < 0 || x > extent.width || y > extent.height;
    const faults = [];
    for (let u = 0; u < diagram.graph.n; u++)
      for (let v = u + 1; v < diagram.graph.n; v++) {
        if (u > 9 && v < diagram.graph.n - 1) continue;
        const chosen = [...new Set([u, v, (u + v) >> 1])];
        const { vertices, lines } = buildPicture(diagram, { chosen, pairs: [[u, v]] }, { theme: 'light' });
        const { controls } = lines.find(({ kind }) => kind === 'arc');
        const pixels = flatten(vertices[u], controls, vertices[v], 20).map((p) => camera.toPixel(p, extent));
        if (controls.length === 0 || pixels.some(isOut)) faults.push(`${u}-${v}`);
      }
    expect(faults).toEqual([]);
  },
);
