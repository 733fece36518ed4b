// The lines of a changelog: each changeset's own words, and the new numbers of the packages below.
export default {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replaceAll('\n', '\n  ')}`,
  getDependencyReleaseLine: async (_, updated) =>
    updated.length > 0
      ? `- Uses ${updated.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`).join(', ')}.`
      : '',
};
