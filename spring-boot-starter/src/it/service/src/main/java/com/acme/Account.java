package com.acme;

import java.util.List;

/** An entity, as a persistence library would have it. */
public class Account {
  public enum Access {
    READ_ONLY,
    ADMIN
  }

  public static class Place {
    public String zipCode;
  }

  public String name;
  public Access role;
  public String email;
  public String nick;
  public String phone;
  public Place address;
  private List<String> tags;

  public List<String> getTags() {
    return tags;
  }

  public void setTags(List<String> tags) {
    this.tags = tags;
  }
}
