import { Module } from '@nestjs/common';
import { ProjectsModule } from '../projects/projects.module';
import { ElementResolver, PreviewResolver } from './element.resolver';

@Module({ imports: [ProjectsModule], providers: [ElementResolver, PreviewResolver] })
export class ElementsModule {}
