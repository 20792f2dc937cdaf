import { BookOpen, Check } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { COURSES } from '../../../lessons/catalogue';
import { usePreferences } from '../../../state/preferences';
import { useRoute } from '../../../state/route';
import { showDialog } from '../../../state/screen';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { LessonView } from './LessonView';

function Contents({ unknownPage }: { readonly unknownPage: string }): ReactElement {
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
        {COURSES.map(({ title, items }) => (
          <Fragment key={title}>
            <h3>
              {title}{' '}
              <span className="hint">
                {items.filter(({ id }) => completed.includes(id)).length} of {items.length} done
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
        </div>
      </div>
    </div>
  );
}

export default function Learn(): ReactElement {
  const page = useRoute((route) => route.page);
  const all = COURSES.flatMap(({ unit, items }) =>
    items.map((lesson, i) => ({ lesson, place: `${unit} ${i + 1} of ${items.length}` })),
  );
  const at = all.findIndex(({ lesson }) => lesson.id === page);
  return at < 0 ? (
    <Contents unknownPage={page} />
  ) : (
    <LessonView key={page} {...all[at]} next={all[at + 1]?.lesson} />
  );
}
