import { build } from 'tsdown';

/** The modules that are loaded with the chunk of this module, before any of it runs. */
function loadedWith(chunks, file) {
  const needed = new Set([chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(file)))]);
  for (const { imports } of needed) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  }
  return new Set([...needed].flatMap((chunk) => (chunk.isEntry ? [] : chunk.moduleIds)));
}

/**
 * Left alone, the bundler makes a chunk of all that the same commands share, and Node spends more on finding those dozens of
 * files than on reading them. A trial build shows what each of `files` needs, and that becomes one chunk under its name.
 * What two of them need goes to the first.
 */
export async function withFewChunks(config, files) {
  const trial = { ...config, config: false, write: false, clean: false, minify: false, copy: [], plugins: [] };
  const [bundle] = await build({ ...trial, logLevel: 'error' });
  const chunks = bundle.chunks.filter(({ type }) => type === 'chunk');
  const groups = Object.entries(files).map(([name, file]) => {
    const modules = loadedWith(chunks, file);
    return { name, test: (id) => modules.has(id) };
  });
  return {
    ...config,
    inputOptions: { ...config.inputOptions, preserveEntrySignatures: false },
    outputOptions: { codeSplitting: { includeDependenciesRecursively: false, groups } },
  };
}
