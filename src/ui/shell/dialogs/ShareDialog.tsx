import { Download } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { isExercise, serialiseDeck } from '../../../documents/deck';
import { xmlText } from '../../../graph/text';
import { titleOf } from '../../../lessons/wording';
import { addressOf, useRoute } from '../../../state/app/route';
import { showDialog, useScreen } from '../../../state/app/screen';
import { useDesk } from '../../../state/classroom/answers';
import { noteVersions, useDecks, type OpenDeck } from '../../../state/classroom/decks';
import { catchScene } from '../../../state/classroom/scenes';
import { sceneOnShow, useShow } from '../../../state/classroom/show';
import { shareLink } from '../../../state/links';
import { currentDocument, useDocument } from '../../../state/workspace/current';
import { catchMoment } from '../../../state/workspace/moments';
import { askPool } from '../../../workers/pool';
import { Button } from '../../controls/Button';
import { Problem, Segmented, Switch } from '../../controls/fields';
import { download } from '../../controls/files';
import { CopyField, OwnAddressWarning, ShareLink } from '../../controls/ShareLink';
import { useAnswer } from '../../controls/use-answer';

const WAITING = <p className="hint">Making the link…</p>;

const MOMENT_WORDS = {
  run: 'Open the player at this very step',
  race: 'Open these lanes at this very moment',
  robots: 'Open the robots as they are now',
};
const PLAN_WORDS = 'Open the robots, and their plan, as they are now';

function GraphLink(): ReactElement {
  // A run or the planner may go on behind the dialog, and the link keeps up with it.
  const document = useDocument();
  const caught = useAnswer(useMemo(() => () => (void document, catchMoment()), [document])).last;
  const [atMoment, setAtMoment] = useState(true);
  const { last: value, error } = useAnswer(
    useMemo(
      () => (caught ? () => shareLink(atMoment ? caught : { document: currentDocument() }) : null),
      [atMoment, caught],
    ),
  );
  return (
    <>
      <p className="optional">
        The link holds the whole graph, the chosen set and the solver settings. It opens as a new graph, and
        never replaces anyone’s work.
      </p>
      {caught?.moment && (
        <Switch
          label={
            caught.moment.kind === 'robots' && caught.document.robots?.plan
              ? PLAN_WORDS
              : MOMENT_WORDS[caught.moment.kind]
          }
          value={atMoment}
          onChange={setAtMoment}
        />
      )}
      {!error && (value ? <ShareLink address={value} /> : WAITING)}
      {error && (
        <Problem>
          {error}{' '}
          <Button look="link" onClick={() => showDialog('export')}>
            Export a file
          </Button>
        </Problem>
      )}
    </>
  );
}

function DeckLink({ open }: { readonly open: OpenDeck }): ReactElement {
  const { key, origin, present: deck } = open;
  useEffect(() => noteVersions(open), [open]);
  const hasExercises = deck.scenes.some(isExercise);
  const { value, error } = useAnswer(
    useMemo(
      () => async () =>
        addressOf(
          origin === 'built-in'
            ? `#/learn/work/${key}`
            : `#/learn?deck=${await askPool((api) => api.encodeDeck(deck))}`,
        ),
      [deck, key, origin],
    ),
  );
  return (
    <>
      <p>
        <strong>{deck.title}</strong>:{' '}
        {hasExercises
          ? 'students who open this get the exercises, with no solver, and can hand in.'
          : 'all its scenes.'}
        {origin === 'own' && <span className="optional"> Later changes need a new link.</span>}
      </p>
      {value ? <ShareLink address={value} /> : error ? <Problem>{error}</Problem> : WAITING}
      <div className="row optional">
        <Button icon={Download} onClick={() => download(deck.title, 'deck.json', serialiseDeck(deck))}>
          Save the deck as a file
        </Button>
      </div>
    </>
  );
}

async function embedCode(): Promise<{ address: string; code: string }> {
  const scene = sceneOnShow() ?? { ...(await catchScene()), conceal: useScreen.getState().concealed };
  const title = titleOf(scene);
  const address = addressOf(
    `#/embed?scene=${await askPool((api) => api.encodeDeck({ id: `embed-${scene.id}`.slice(0, 60), title, scenes: [scene] }))}`,
  );
  return {
    address,
    code: `<iframe src="${xmlText(address)}" title="${xmlText(title)}" width="100%" height="620" style="border:0"></iframe>`,
  };
}

function Embed(): ReactElement {
  const { value, error } = useAnswer(embedCode);
  return (
    <>
      <p>Paste this into a course page, and it shows this one scene, live, without the rest of the app.</p>
      {value && <CopyField label="Embed code" text={value.code} action="Copy the code" />}
      {value && <CopyField label="Embed link" text={value.address} action="Copy the link" />}
      {error ? <Problem>{error}</Problem> : value ? <OwnAddressWarning /> : WAITING}
    </>
  );
}

function PageLink(): ReactElement {
  const desk = useDesk((state) => state.desk);
  const page = useRoute((route) => route.page);
  const hasWork = desk && String(desk.answer.set) !== String(desk.scene.document.set);
  return (
    <>
      <p>The link opens this page{hasWork && ', with the vertices that you have chosen'}.</p>
      <ShareLink
        address={addressOf(`#/learn${page && `/${page}`}${hasWork ? `?set=${desk.answer.set.join()}` : ''}`)}
      />
    </>
  );
}

export function ShareDialog(): ReactElement {
  const { view, rest } = useRoute();
  const key = useShow(({ show }) => (view === 'learn' ? rest[0] : show?.key));
  const open = useDecks((decks) => decks[key ?? '']);
  const hasScene = useDesk(({ desk }) => !!desk) || view !== 'learn';
  const options = [
    ...(open ? [{ value: 'deck', label: 'The deck', part: <DeckLink open={open} /> }] : []),
    ...(view !== 'learn'
      ? [{ value: 'graph', label: 'This graph', part: <GraphLink /> }]
      : open
        ? []
        : [{ value: 'page', label: 'This page', part: <PageLink /> }]),
    ...(hasScene ? [{ value: 'embed', label: 'Embed in a page', part: <Embed /> }] : []),
  ];
  const [wanted, setWanted] = useState(options[0].value);
  return (
    <>
      {options.length > 1 && (
        <Segmented label="What to share" value={wanted} options={options} onChange={setWanted} />
      )}
      {options.find(({ value }) => value === wanted)?.part}
    </>
  );
}
