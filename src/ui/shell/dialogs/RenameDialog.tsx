import { useState, type ReactElement } from 'react';
import { renameVertex } from '../../../graph/edits';
import { messageOf } from '../../../graph/errors';
import { focusOn, useFocus } from '../../../state/focus';
import { showDialog } from '../../../state/screen';
import { currentDocument, editDiagram } from '../../../state/workspace';
import { Button } from '../../controls/Button';
import { Form, Problem } from '../../controls/fields';

export function RenameDialog(): ReactElement {
  const [vertex] = useState(() => useFocus.getState().selected[0]);
  const [name, setName] = useState(currentDocument().labels[vertex]);
  const [problem, setProblem] = useState<string>();
  const rename = (): void => {
    try {
      editDiagram((diagram) => renameVertex(diagram, vertex, name));
      focusOn();
      showDialog(null);
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  return (
    <Form onSubmit={rename}>
      <label className="field">
        <span>Name</span>
        <input
          data-first
          maxLength={200}
          value={name}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      {problem && <Problem>{problem}</Problem>}
      <Button type="submit" look="primary">
        Rename
      </Button>
    </Form>
  );
}
