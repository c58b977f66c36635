export abstract class BaseDto {
  id!: string;
}

export class UserDto extends BaseDto {
  name = "";
  readonly admin: boolean = false;
  email?: string | null;
}

export class PointDto {
  constructor(
    public x: number,
    readonly y?: number,
  ) {}
}
