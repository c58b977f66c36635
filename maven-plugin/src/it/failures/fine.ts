export interface Fine {}
