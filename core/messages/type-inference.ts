import type { NodeId } from '../json/tag';
import type { Channel } from './channel';

export interface TypeCalls {
  typescript(node: NodeId, indent: string): Blob;
  jsonSchema(node: NodeId, indent: string): Blob;
}
export const typesChannel: Channel<TypeCalls> = { name: 'types' };
