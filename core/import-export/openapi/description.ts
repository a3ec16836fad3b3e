import type { Schema } from '../../schema/schema';
import type { DataObject } from '../reading/exact-data';
import type { Report } from '../reading/report';
import { References } from './schemas/references';
import { SchemaCompiler } from './schemas/compile-schema';
import { textOf } from './schemas/data-values';
import { Sampler } from './schemas/sampler';

export interface WrittenExample {
  name: string;
  value: unknown;
}

/** An API description while it is read. */
export class Description {
  readonly isSwagger: boolean;
  readonly references: References;
  readonly schemas: SchemaCompiler;
  readonly sampler: Sampler;

  /** `files` holds the description itself, under `address`. */
  constructor(
    readonly root: DataObject,
    readonly address: string,
    files: ReadonlyMap<string, unknown>,
    readonly report: Report,
  ) {
    this.isSwagger = root.openapi === undefined;
    const isJsonSchema = !this.isSwagger && !/^3(?:\.0|$)/.test(textOf(root.openapi));
    this.references = new References(address, files, report);
    this.schemas = new SchemaCompiler(this.references, report, isJsonSchema);
    this.sampler = new Sampler(this.schemas, isJsonSchema);
  }

  /** The examples of a parameter or a media type. Those that are only a link are reported. */
  examplesOf({ example, examples }: DataObject): WrittenExample[] {
    const named = this.references.members(examples, true).flatMap(([key, one]): WrittenExample[] => {
      const value = one.dataValue ?? one.value;
      if (value !== undefined) return [{ name: textOf(one.summary) || key, value }];
      if (one.externalValue)
        this.report.add('An example that is only a link is not fetched.', textOf(one.externalValue));
      return [];
    });
    return example === undefined || example === null ? named : [{ name: '', value: example }, ...named];
  }

  /** The first that a schema or one of its parts writes under a keyword, such as `description`. */
  written(schemas: Schema[], keyword: string): unknown {
    const parts = this.sampler.partsOf(...schemas);
    return parts.map((part) => this.schemas.sourceOf(part)[keyword]).find((value) => value !== undefined);
  }
}
