import { BookOpen, Check } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { COURSES } from '../../../lessons/catalogue';
import { usePreferences } from '../../../state/app/preferences';
import { showDialog } from '../../../state/app/screen';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { DeckList } from '../../shell/DeckList';
import { FreshStartOffer } from './FreshStart';

export function Contents({ unknownPage }: { readonly unknownPage: string }): ReactElement {
  const completed = usePreferences((preferences) => preferences.completed);

  return (
    <div className="page">
      <div className="contents stack">
        {unknownPage && <Problem>There is no lesson called “{unknownPage}”. Choose one below.</Problem>}

        <h2>Learn mutual visibility</h2>
        <p>
          How many robots fit on a graph if each must see all the others? The first three lessons explain the
          question in five minutes. The rest show how to answer it, and how algorithms fail to.
        </p>
        <DeckList onlyReceived />
        {COURSES.map(({ id: course, title, items }) => (
          <Fragment key={title}>
            <h3>
              {title}{' '}
              <span className="hint">
                {items.filter(({ id }) => completed.includes(id)).length} of {items.length} done ·{' '}
                <a href={`#/learn/work/${course}/hand-in`}>Hand in</a>
              </span>
            </h3>
            <ol className="cards">
              {items.map(({ id, title: name, teaser }, i) => (
                <li key={id}>
                  <a className="card" href={`#/learn/${id}`}>
                    {completed.includes(id) ? (
                      <span className="badge done" role="img" aria-label="Done:">
                        <Check aria-hidden />
                      </span>
                    ) : (
                      <span className="badge">{i + 1}</span>
                    )}
                    <span>
                      <strong>{name}</strong> <span className="hint">{teaser}</span>
                    </span>
                  </a>
                </li>
              ))}
            </ol>
          </Fragment>
        ))}
        <div className="row">
          <Button icon={BookOpen} onClick={() => showDialog('glossary')}>
            Glossary
          </Button>
          <span className="grow" />
          <FreshStartOffer work="all names, answers and finished lessons">
            On a shared computer?
          </FreshStartOffer>
        </div>
      </div>
    </div>
  );
}
