// From one painting to the next: tiles glide to their new places, new ones fade in, and those that are gone fade out.
import { forgetFont, type Pen, type Painting, type Rect, type Tile } from './painting';

interface Track {
  readonly tile: Tile;
  readonly rects: readonly [Rect, Rect];
  readonly alphas: readonly [number, number];
}

const blend = (a: number, b: number, share: number): number => a + (b - a) * share;

function rectAt({ rects: [a, b] }: Track, share: number): Rect {
  return {
    x: blend(a.x, b.x, share),
    y: blend(a.y, b.y, share),
    width: blend(a.width, b.width, share),
    height: blend(a.height, b.height, share),
  };
}

export class Transition {
  private readonly tracks: Track[];
  /** How far it had got when it was last painted. */
  private share = 1;

  constructor(
    readonly painting: Painting,
    before?: Transition,
  ) {
    const old = new Map(
      (before?.tracks ?? []).filter(({ alphas }) => alphas[1] > 0).map((track) => [track.tile.key, track]),
    );
    const placeOf = (key = ''): Rect | undefined => {
      const track = old.get(key);
      return track && rectAt(track, before?.share ?? 1);
    };
    const staying = painting.tiles.map((tile): Track => {
      const start = placeOf(tile.key) ?? placeOf(tile.from?.key);
      return {
        tile,
        rects: [start ?? tile.from?.rect ?? tile.rect, tile.rect],
        alphas: [start ? 1 : 0.15, 1],
      };
    });
    const kept = new Set(painting.tiles.map(({ key }) => key));
    const going = [...old.values()]
      .filter(({ tile }) => !kept.has(tile.key))
      .map(({ tile }): Track => {
        const start = placeOf(tile.key) ?? tile.rect;
        return {
          tile,
          rects: [start, start],
          alphas: [0.9, 0],
        };
      });
    const moves = ({ tile, rects: [a, b] }: Track): number =>
      tile.pick !== undefined && Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + Math.abs(a.width - b.width) > 150
        ? 1
        : 0;
    // Individuals that travel far pass over the rest.
    this.tracks = [...going, ...staying.toSorted((a, b) => moves(a) - moves(b))];
  }

  /** `progress` runs from 0 to 1. */
  paint(pen: Pen, progress: number): void {
    const share = (this.share = this.painting.fixed ? 1 : progress * progress * (3 - 2 * progress));
    forgetFont(pen);
    this.painting.paint(pen);
    for (const track of this.tracks) {
      pen.globalAlpha = blend(...track.alphas, share);
      if (pen.globalAlpha > 0) track.tile.paint(pen, rectAt(track, share));
    }
    pen.globalAlpha = 1;
  }
}
