import { inputError } from '@shopcrew/primitives';

const EXPLANATIONS: Partial<Record<string, [string, string]>> = {
  ENOENT: ['there is no such file or folder', 'Check the path.'],
  ENOTDIR: ['a part of the path is a file, not a folder', 'Check the path.'],
  EEXIST: ['a file is in the place of the folder', 'Choose another path.'],
  EISDIR: ['it is a folder', 'Name a file.'],
  EACCES: ['permission is denied', 'Check its permissions, or choose another place.'],
  EPERM: ['permission is denied', 'Close it if it is open in another program, or check its permissions.'],
  EBUSY: ['another program has it open', 'Close it there and try again.'],
  EROFS: ['the disk is read-only', 'Choose another place.'],
  EFBIG: ['it is larger than the system allows', 'Choose another disk, or raise the limit on the size of a file.'],
  EDQUOT: ['your share of the disk is full', 'Free some space, or choose another place.'],
  ENOSPC: ['the disk is full', 'Free some space, or choose another place.'],
};

function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;
}

/** A file system's error as advice to the user. Any other error is returned as it is. */
export function explainSystemError(error: unknown, path: string, action: 'read' | 'written'): unknown {
  const code = errorCode(error);
  if (code === undefined) return error;
  const [reason, remedy] = EXPLANATIONS[code] ?? [`the system reports ${code}`, 'Check the path and the disk.'];
  return inputError(path, `It cannot be ${action}: ${reason}.`, remedy);
}
