import type { Definition } from '../members/member.js';
import type { Property } from '../properties/property.js';

/** The definitions of an object's members, by name. */
export type Definitions = Readonly<Record<string, Definition>>;

type MadeBy<Declared> = Declared extends { create(...parameters: never[]): infer Made } ? Made : never;

/** The members that have one of the given roles, by name. */
export type MembersOf<Members, Role> = {
  readonly [Name in keyof Members as Members[Name] extends { role: Role } ? Name : never]: MadeBy<Members[Name]>;
};

/** The object whose members a path goes on in: the child itself, or after an index the row of a list. */
type Below<Child, Path> = Child extends { readonly row: infer Row }
  ? Path extends `${number}.${infer Rest}`
    ? Below<Row, Rest>
    : Path extends `${number}`
      ? Row
      : never
  : Child extends { readonly definitions: infer Members }
    ? MemberAt<Members, Path>
    : never;

/** The member at a dotted path, or never. Only the given path is walked, so a recursive structure costs nothing. */
export type MemberAt<Members, Path> = Path extends keyof Members
  ? MadeBy<Members[Path]>
  : Path extends `${infer Name}.${infer Rest}`
    ? Name extends keyof Members
      ? Below<MadeBy<Members[Name]>, Rest>
      : never
    : never;

type NextSteps<Child> = Child extends { readonly row: unknown }
  ? '0'
  : Child extends { readonly definitions: infer Members }
    ? keyof Members & string
    : never;

/** The paths that differ from a wrong one in the step that is wrong. Editors offer them, and errors list them. */
type Corrections<Members, Path, Start extends string = ''> = Path extends `${infer Name}.${infer Rest}`
  ? [MemberAt<Members, `${Start}${Name}`>] extends [never]
    ? StepsAfter<Members, Start>
    : Corrections<Members, Rest, `${Start}${Name}.`>
  : StepsAfter<Members, Start>;

type StepsAfter<Members, Start extends string> = Start extends `${infer Parent}.`
  ? Parent | `${Start}${NextSteps<MemberAt<Members, Parent>>}`
  : keyof Members & string;

/** The path itself if it leads to a member, and else the paths that might have been meant. */
export type CheckedPath<Members, Path extends string> = [MemberAt<Members, Path>] extends [never]
  ? Corrections<Members, Path>
  : Path;

type JsonOf<Member> = Member extends { toJSON(): infer Json } ? Json : unknown;

/** The values of an object, as `toJSON` gives them. */
export type ValuesOf<Members> = {
  -readonly [Name in keyof Members as Members[Name] extends { role: 'action' } ? never : Name]: JsonOf<
    MadeBy<Members[Name]>
  >;
};

type LoadedBy<Member> =
  Member extends Property<infer Value, infer _Item>
    ? Value
    : Member extends { load(values: infer Values): unknown }
      ? Values
      : unknown;

/** The values that an object can load. Any can be left out or be null, and unknown ones are ignored. */
export type LoadValues<Members> = {
  readonly [Name in keyof Members]?: LoadedBy<MadeBy<Members[Name]>> | null | undefined;
};
