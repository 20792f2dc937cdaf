import type { Diagram } from '../graph/diagram';
import type { Marks } from '../visibility/marks';
import { buildScene, type SceneOptions } from './build-scene';
import { sceneToSvg } from './svg';
import { sceneToTikz } from './tikz';

export function drawFigure(
  diagram: Diagram,
  marks: Marks,
  options: SceneOptions,
  kind: 'svg' | 'tikz',
): string {
  return (kind === 'svg' ? sceneToSvg : sceneToTikz)(buildScene(diagram, marks, options));
}
