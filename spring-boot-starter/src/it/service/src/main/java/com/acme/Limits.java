package com.acme;

import com.acme.api.LimitsPatch;
import com.acme.api.QuotaPatch;
import dev.ts2java.runtime.mapstruct.PatchConfig;
import java.math.BigDecimal;
import org.mapstruct.Mapper;
import org.mapstruct.MappingTarget;
import org.mapstruct.ReportingPolicy;

/** An entity whose numbers have other types than the patches'. */
public class Limits {
  public Integer seats;
  public Long bytes;
  public BigDecimal price;
  public Integer days;
  public Integer quota;

  @Mapper(config = PatchConfig.class, unmappedTargetPolicy = ReportingPolicy.IGNORE)
  public interface Patches {
    void apply(LimitsPatch patch, @MappingTarget Limits limits);
  }

  /** Apart, since a mapper that only converts needs the import that the config adds. */
  @Mapper(config = PatchConfig.class, unmappedTargetPolicy = ReportingPolicy.IGNORE)
  public interface Quotas {
    void apply(QuotaPatch patch, @MappingTarget Limits limits);
  }
}
