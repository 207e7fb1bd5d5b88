import { Field, Float, ObjectType } from '@nestjs/graphql';
import { EntryModel } from './entry.model';

@ObjectType('Concrete', { description: 'A class of normal-weight concrete.' })
export class ConcreteModel extends EntryModel {
  @Field(() => Float, { description: 'Rb, MPa.' }) compressiveStrength!: number;
  @Field(() => Float, { description: 'Rbt, MPa.' }) tensileStrength!: number;
  @Field(() => Float, { description: 'Rb,n, MPa.' }) characteristicCompressiveStrength!: number;
  @Field(() => Float, { description: 'Rbt,n, MPa.' }) characteristicTensileStrength!: number;
  @Field(() => Float, { description: 'Eb, MPa.' }) modulus!: number;
}

@ObjectType('BarSteel', { description: 'A class of reinforcing bars in one edition of the code.' })
export class BarSteelModel extends EntryModel {
  @Field(() => Float, { description: 'Rs,n, MPa.' }) characteristicStrength!: number;
  @Field(() => Float, { description: 'Rs, MPa.' }) designStrength!: number;
  @Field(() => Float, { description: 'Rsc under long-term load, MPa.' }) compressiveStrength!: number;
  @Field(() => Float, { description: 'Rsc under short-term load, MPa.' }) shortTermCompressiveStrength!: number;
  @Field(() => Float, { nullable: true, description: 'Rsw, MPa.' }) stirrupStrength?: number;
}

@ObjectType('StructuralSteel', { description: 'A steel grade in one band of thickness.' })
export class StructuralSteelModel extends EntryModel {
  @Field(() => String, { description: 'sheet, parallel-flange or shape.' }) product!: string;
  @Field(() => Float, { description: 'mm.' }) thicknessFrom!: number;
  @Field(() => Boolean, { description: 'Whether the band includes thicknessFrom.' }) fromInclusive!: boolean;
  @Field(() => Float, { description: 'mm, included.' }) thicknessTo!: number;
  @Field(() => Float, { description: 'Ryn, MPa.' }) yieldStrength!: number;
  @Field(() => Float, { description: 'Run, MPa.' }) ultimateStrength!: number;
  @Field(() => Float, { description: 'Ry, MPa.' }) designStrength!: number;
  @Field(() => Float, { description: 'Ru, MPa.' }) designUltimateStrength!: number;
}
