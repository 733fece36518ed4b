// Files into the page and out of it.
import { type InputFile, MOST_BYTES, tooLarge } from '@shopcrew/primitives';

const EXAMPLES = import.meta.glob<string>('../../../examples/*/*.{csv,json}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export function exampleFiles(name: 'pump-works' | 'cnc-shop'): File[] {
  return Object.entries(EXAMPLES)
    .filter(([path]) => path.includes(`/${name}/`))
    .map(([path, text]) => new File([text], path.slice(path.lastIndexOf('/') + 1)));
}

export function readFiles(files: File[]): Promise<InputFile[]> {
  return Promise.all(
    files.map(async (file) => {
      if (file.size > MOST_BYTES) throw tooLarge(file.name);
      return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    }),
  );
}

async function tablesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
    folder.createReader().readEntries(resolve, reject),
  );
  const tables = entries.filter(
    ({ isFile, name }) => isFile && /^[^.~].*\.(csv|tsv|txt|xlsx|mapping\.json)$/i.test(name),
  ) as FileSystemFileEntry[];
  return Promise.all(tables.map((entry) => new Promise<File>((resolve, reject) => entry.file(resolve, reject))));
}

/** A dropped folder stands for the tables in it. */
export function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entry = items.length === 1 ? items[0].webkitGetAsEntry() : null;
  return entry?.isDirectory ? tablesIn(entry as FileSystemDirectoryEntry) : Promise.resolve([...files]);
}

export function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([typeof content === 'string' ? content : content.slice()]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
