import type { ReactElement, Ref } from 'react';

interface FileInputProps {
  readonly ref: Ref<HTMLInputElement>;
  readonly onPick: (files: File[]) => void;
}

/** Hidden, for a button to click. It forgets each pick, so that the same file can be picked again. */
export function FileInput({ ref, onPick }: FileInputProps): ReactElement {
  return (
    <input
      ref={ref}
      type="file"
      multiple
      hidden
      onChange={({ target }) => {
        onPick([...(target.files ?? [])]);
        target.value = '';
      }}
    />
  );
}
