/** An object with even its optional fields, so that a copy made field by field cannot forget one. */
export type Complete<Each> = Each extends unknown ? { [Field in keyof Required<Each>]: Each[Field] } : never;
