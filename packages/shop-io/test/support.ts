export const file = (name, content) => ({ name, bytes: new Uint8Array(Buffer.from(content)) });
