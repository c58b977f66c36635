import type { User as Person } from "../../users/user";
export interface User { iban: string; holder: Person }
export namespace Tax { export interface Rate { percent: number } }
