use nom::{
    character::complete::{one_of, u64 as number},
    combinator::all_consuming,
    multi::many1,
    sequence::pair,
    IResult,
};

fn parts(i: &str) -> IResult<&str, Vec<(u64, char)>> {
    all_consuming(many1(pair(number, one_of("hms"))))(i)
}

fn parse_seconds(text: &str) -> anyhow::Result<u64> {
    let (_, parts) = parts(text).map_err(|e| e.to_owned())?;
    Ok(parts
        .into_iter()
        .map(|(n, unit)| match unit {
            'h' => n * 3600,
            'm' => n * 60,
            _ => n,
        })
        .sum())
}

fn main() -> anyhow::Result<()> {
    let setting = String::from("1h30m15s");
    println!("{}", parse_seconds(&setting)?);
    Ok(())
}
