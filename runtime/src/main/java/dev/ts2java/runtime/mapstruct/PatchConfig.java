package dev.ts2java.runtime.mapstruct;

import org.mapstruct.CollectionMappingStrategy;
import org.mapstruct.MapperConfig;
import org.mapstruct.NullValuePropertyMappingStrategy;

/**
 * The settings for {@code @Mapper(config = PatchConfig.class)}. A method with a {@code
 * MappingTarget} then leaves what is absent, clears what is null, and sets the rest. A collection
 * is replaced through its setter, since only that can clear it.
 */
@MapperConfig(
    uses = NullStates.class,
    // MapStruct forgets the import where a conversion follows each call.
    imports = NullStates.class,
    collectionMappingStrategy = CollectionMappingStrategy.TARGET_IMMUTABLE,
    nullValuePropertyMappingStrategy = NullValuePropertyMappingStrategy.IGNORE)
public interface PatchConfig {}
