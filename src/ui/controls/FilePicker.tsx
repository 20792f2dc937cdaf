import type { LucideIcon } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { Button } from './Button';

interface Props {
  readonly icon: LucideIcon;
  readonly children: string;
  readonly takes?: 'one' | 'many' | 'folder';
  readonly look?: 'primary';
  onPick(files: File[]): void;
}

export function FilePicker({ takes = 'one', onPick, ...button }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={takes !== 'one'}
        {...(takes === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          target.value = '';
          if (files.length > 0) onPick(files);
        }}
      />
    </>
  );
}
